# United States federal income tax for 2024, for a single filer, before credits.
# It illustrates progressive brackets, and is not tax advice.
#
#   flock-signals eval examples/income-tax/income-tax.yaml tax --set income=120000

income: 85000
deductions:
  standard: 14600
  itemized: 0

taxable: !rule max(0, income - max(deductions.standard, deductions.itemized))

# Each bracket taxes the part of the income between its threshold and the next one.
brackets: !table
  rows:
    - { over: 0, rate: 10 }
    - { over: 11600, rate: 12 }
    - { over: 47150, rate: 22 }
    - { over: 100525, rate: 24 }
    - { over: 191950, rate: 32 }
    - { over: 243725, rate: 35 }
    - { over: 609350, rate: 37 }
  columns:
    upTo: !rule parent[index + 1]?.over ?? null
    amount: !rule max(0, min(taxable, upTo ?? Infinity) - over)
    owed: !rule amount * rate / 100

tax: !rule round(sum(brackets, "owed"), 2)
afterTax: !rule income - tax

# In percent: of the whole income, and of the last dollar.
effectiveRate: !rule "income > 0 ? round(100 * tax / income, 2) : 0"
marginalRate: !rule brackets.findLast(b => b.amount > 0)?.rate ?? 0
