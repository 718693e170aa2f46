# A fixed-rate loan. Change the terms, and the payments follow.
#
# It is the same model as model.ts. Payments are not rounded to cents.
#
#   flock-signals eval examples/mortgage/mortgage.yaml payment --set rate=5

principal: 200000 # the amount borrowed
rate: 6 # percent a year
months: 360 # the time to repay it

monthlyRate: !rule rate / 100 / 12

# Due each month.
#
# The principal, divided by what 1 a month is worth today: (1 - (1 + r) ** -months) / r.
# Written with expm1 and log1p, it stays exact at tiny rates.
payment: !rule |-
  principal / (monthlyRate === 0 ? months : -expm1(-months * log1p(monthlyRate)) / monthlyRate)

# What each month's payment covers, and what is owed after it.
schedule: !table
  rows: !rule months
  columns:
    month: !rule index + 1
    interest: !rule (previous?.balance ?? principal) * monthlyRate
    repaid: !rule payment - interest
    # The worth of the payments still to come.
    balance: !rule |-
      payment * (monthlyRate === 0
        ? months - month
        : -expm1(-(months - month) * log1p(monthlyRate)) / monthlyRate)

totalInterest: !rule sum(schedule, "interest")
totalPaid: !rule principal + totalInterest
