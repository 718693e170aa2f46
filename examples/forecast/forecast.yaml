# A start-up's forecast: customers, payroll and cash, month by month. The figures are made up.
#
#   flock-signals serve examples/forecast/forecast.yaml
#   flock-signals eval examples/forecast/forecast.yaml summary
#   flock-signals eval examples/forecast/forecast.yaml forecast --format csv
#   flock-signals diff examples/forecast/forecast.yaml --set churn=0.05 --only summary

$format: 2

start: 2027-01-01 # the first month
months: 36 # how far to look ahead
openingCash: 600000

price: 90 # a customer pays this each month
newPerMonth: 30 # customers won each month
churn: 0.03 # the share of customers who leave each month

costPerCustomer: 12 # hosting and support, each month
acquisitionCost: 250 # marketing, for each customer won
overhead: 4000 # rent and the like, each month
payrollTax: 0.15 # on top of salaries

# Each person's yearly salary, and the month in which they join.
staff: !table
  rows:
    - { role: Founder, salary: 60000 }
    - { role: Engineer, salary: 96000 }
    - { role: Sales, salary: 72000, joins: 7 }
    - { role: Support, salary: 48000, joins: 13 }
  columns:
    joins: 1
    monthlyCost: !rule salary / 12 * (1 + payrollTax)

# One row for each month.
forecast: !table
  rows: !rule months
  columns:
    month: !rule index + 1
    begins: !rule addMonths(start, index)
    customers: !rule (previous?.customers ?? 0) * (1 - churn) + newPerMonth
    revenue: !rule customers * price
    payroll: !rule sum(staff.filter(person => person.joins <= month), "monthlyCost")
    otherCosts: !rule overhead + customers * costPerCustomer + newPerMonth * acquisitionCost
    profit: !rule revenue - payroll - otherCosts
    cash: !rule (previous?.cash ?? openingCash) + profit

summary:
  # The months that the cash lasts, or all of them if it never runs out.
  runway: !rule (forecast.find(row => row.cash < 0)?.month ?? months + 1) - 1
  # The first month with a profit, if there is one.
  breakEven: !rule forecast.find(row => row.profit > 0)?.month ?? null
  lowestCash: !rule round(min(forecast, "cash"))
  closingCash: !rule round(forecast.at(-1).cash)

# Labels, charts and scenarios for the page. They are no part of the model.
$page:
  title: Start-up forecast
  hints:
    start: { label: Start }
    months: { label: Months }
    openingCash: { label: Opening cash, format: money }
    price: { label: Price, format: money, min: 0, max: 200, step: 5 }
    newPerMonth: { label: New customers }
    churn: { label: Churn, format: percent, min: 0, max: 0.1, step: 0.005 }
    costPerCustomer: { label: Cost to serve, format: money }
    acquisitionCost: { label: Cost to win, format: money }
    overhead: { label: Overhead, format: money }
    payrollTax: { label: Payroll tax, format: percent }
    staff: { label: Staff }
    staff.salary: { format: money, digits: 0 }
    staff.monthlyCost: { label: monthly cost, format: money, digits: 0 }
    forecast: { label: Forecast }
    forecast.begins: { label: date, format: month }
    forecast.customers: { digits: 0 }
    forecast.revenue: { format: money, digits: 0 }
    forecast.payroll: { format: money, digits: 0 }
    forecast.otherCosts: { label: other costs, format: money, digits: 0 }
    forecast.profit: { format: money, digits: 0 }
    forecast.cash: { format: money, digits: 0 }
    summary: { label: Summary }
    summary.runway: { label: Runway, unit: months, main: true }
    summary.breakEven: { label: Break-even month, main: true }
    summary.lowestCash: { label: Lowest cash, format: money, digits: 0, main: true }
    summary.closingCash: { label: Closing cash, format: money, digits: 0, main: true }
  charts:
    - { title: Cash, table: forecast, x: begins, y: [cash] }
    - { title: Profit, type: bar, table: forecast, x: month, y: [profit] }
  scenarios:
    - { name: Cautious, inputs: { newPerMonth: 22, churn: 0.05 } }
    - { name: Premium, inputs: { price: 120, newPerMonth: 26 } }
