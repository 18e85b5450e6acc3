! gfortran $(pkg-config --variable=fortran_module hfuse) bottom_fusion.f90 $(pkg-config --libs hfuse)
program bottom_fusion
  use hfuse
  implicit none
  type(c_ptr) :: context, calc

  context = hf_context_new()
  calc = hf_calc_new(context)
  if (.not. c_associated(calc)) error stop 'out of memory'
  call check(hf_set(calc, 'process', 'bbh'))
  call check(hf_set_number(calc, 'mass', 125d0))
  call check(hf_compute(calc))
  print '(f8.6, a)', hf_get(calc, 'sigma_pb'), ' pb'
  call hf_calc_free(calc)
  call hf_context_free(context)

contains

  subroutine check(status)
    integer, intent(in) :: status
    if (status == HF_OK) return
    print '(a)', hf_message(calc)
    error stop
  end subroutine
end program
