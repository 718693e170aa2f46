# A quote over a price list of 2,000 made-up products, which is kept in a spreadsheet's CSV file.
#
#   flock-signals eval examples/quote/quote.yaml totals
#   flock-signals eval examples/quote/quote.yaml lines --format csv
#   flock-signals diff examples/quote/quote.yaml --set 'lines[0].qty=1000'

issued: 2027-01-29
paymentDays: 30 # after the last delivery
vatRate: 0.2

products: !table
  rows: !csv products.csv
  columns:
    margin: !rule round(1 - cost / listPrice, 3)
bySku: !rule indexBy(products, "sku")

# A line gets the discount of the largest quantity that it reaches.
discounts:
  - { from: 0, rate: 0 }
  - { from: 50, rate: 0.05 }
  - { from: 500, rate: 0.12 }

lines: !table
  rows:
    - { sku: "00043", qty: 120 }
    - { sku: "00415", qty: 8 }
    - { sku: "01281", qty: 2500 }
    - { sku: "02000" }
  columns:
    qty: 1
    name: !rule bySku[sku].name
    unitPrice: !rule bySku[sku].listPrice
    discount: !rule discounts.findLast(tier => qty >= tier.from).rate
    net: !rule round(qty * unitPrice * (1 - discount), 2)
    delivery: !rule addDays(issued, bySku[sku].leadDays)

totals:
  net: !rule round(sum(lines, "net"), 2)
  vat: !rule round(net * vatRate, 2)
  gross: !rule round(net + vat, 2)
  validUntil: !rule addMonths(issued, 1)
  due: !rule addDays(max(lines, "delivery"), paymentDays)
