% MPSTENSOR  Turn tensors into a few features, classify them, and compress them.
%
% Samples lie along the last dimension. Start with mpstensor_demo.
% For a name with a star, `demo name` shows it at work.
%
% Classify in one call   tensor_fit*, tensor_predict*, load_tensors*
% Test it honestly       tensor_crossval*, tensor_evaluate*, tensor_novelty
% Look at a result       tensor_summary, plot_confusion*, plot_spectrum*
% The paper's method     mps_train*, mps_project, mps_reconstruct, mps_round
% Its rivals             hooi_train*, mpca_train, ttpca_train, rumlda_train,
%                        csp_train
% Step by step           lift_train*, tensor_features*, knn_train, lda_train
% Tensor trains          tensor_train*, tensor_entropy
% One large array        tensor_windows, tensor_map*, tensor_complete*
% Compress               tensor_compress*, tensor_decompress
% Large data             tensor_source, tensor_mpi
% Rerun the paper        experiment_coil*, experiment_eyfb, experiment_bci,
%                        experiment_gait, experiment_timing; your methods too
%
% `help name` explains each; `pkg describe -verbose mpstensor` lists them all.
% If a struct prints too much, struct_levels_to_print(0) shows only its fields.
